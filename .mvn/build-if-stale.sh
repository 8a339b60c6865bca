# For the launchers of a checkout, which set $root and source this file.

is_stale() {
  [ ! -f "$1" ] ||
    (cd "$root" && find pom.xml META-INF-services */pom.xml */src/main */*/pom.xml */*/src/main -newer "$1" 2>/dev/null | grep -q .)
}

# build_if_stale STAMP WHAT MAVEN_OPTIONS...: packages the modules unless STAMP is newer than their sources.
build_if_stale() (
  stamp=$1 what=$2
  shift 2
  is_stale "$stamp" || exit 0
  if ! command -v mvn >/dev/null 2>&1; then
    echo "aleator: Maven is needed to build this checkout; install it and put mvn on the PATH" >&2
    exit 3
  fi

  # Both ends of a pipeline start at once, and only one may build. The link names its maker.
  lock=$root/target/building
  mkdir -p "$root/target" || exit 3
  until ln -s $$ "$lock" 2>/dev/null; do
    if builder=$(readlink "$lock"); then
      if kill -0 "$builder" 2>/dev/null; then sleep 1; else rm -f "$lock"; fi
    elif [ ! -w "$root/target" ] || [ -e "$lock" ]; then
      echo "aleator: cannot make $lock; remove it, or make the checkout writable" >&2
      exit 3
    fi
  done
  trap 'rm -f "$lock" "$lock.began"' EXIT
  is_stale "$stamp" || exit 0

  echo "aleator: building $what ..." >&2
  : >"$lock.began"
  if ! (cd "$root" && mvn -B -q -Dunchecked -Dmaven.test.skip -DskipArchive "$@" -am package) </dev/null >&2; then
    echo "aleator: the build failed; it needs JDK 17 or later and access to Maven's repository" >&2
    exit 3
  fi
  mv "$lock.began" "$stamp"
)
