-- The version of each restaurant's last station rename that its devices and pairing codes have followed.
CREATE TABLE followed_renames (
    restaurant text PRIMARY KEY,
    version    integer NOT NULL
);
