#!/bin/sh
# Runs Maven: the installed one if it is 3.8 or later, otherwise a pinned release from Apache's archive.
set -eu

version=3.9.11
sha512=bcfe4fe305c962ace56ac7b5fc7a08b87d5abd8b7e89027ab251069faebee516b0ded8961445d6d91ec1985dfe30f8153268843c89aa392733d1a3ec956c9978
url=${MAVEN_DOWNLOAD_URL:-https://archive.apache.org/dist/maven/maven-3/$version/binaries/apache-maven-$version-bin.tar.gz}
cache=${XDG_CACHE_HOME:-$HOME/.cache}/orderup

fail() {
    echo "$1" >&2
    exit 1
}

if mvn --batch-mode --version 2>/dev/null | grep -Eq 'Apache Maven (3\.([89]|[1-9][0-9])|[4-9])\.'; then
    exec mvn "$@"
fi

if [ ! -x "$cache/apache-maven-$version/bin/mvn" ]; then
    echo "Downloading Maven $version, once." >&2
    mkdir -p "$cache"
    work=$(mktemp -d "$cache/download.XXXXXX")
    trap 'rm -rf "$work"' EXIT
    if command -v curl >/dev/null; then
        curl -fsSL "$url" -o "$work/maven.tar.gz"
    else
        wget -q "$url" -O "$work/maven.tar.gz"
    fi || fail "Could not download $url. Check the network, or install Maven 3.8 or later."
    actual=$( (sha512sum "$work/maven.tar.gz" 2>/dev/null || shasum -a 512 "$work/maven.tar.gz") | cut -d' ' -f1)
    [ "$actual" = "$sha512" ] || fail "The download from $url does not have the pinned SHA-512, so it was not used."
    tar -xzf "$work/maven.tar.gz" -C "$work"
    mv "$work/apache-maven-$version" "$cache/"
    rm -rf "$work"
fi
exec "$cache/apache-maven-$version/bin/mvn" "$@"
