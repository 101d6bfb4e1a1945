const meta = (name) => document.querySelector(`meta[name="${name}"]`)?.content;

/** The CSRF header, which a script must send with every request except a GET. The page's layout provides its value. */
export const csrfHeaders = () => ({ [meta('csrf-header')]: meta('csrf-token') });
