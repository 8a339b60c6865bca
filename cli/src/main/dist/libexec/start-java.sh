# For the launchers, which source this file. JAVA_HOME picks the JDK, and JAVA_OPTS adds JVM options.

# start_java OWN_OPTIONS CLASS_PATH MAIN_CLASS ARGUMENTS...: replaces the shell with the JVM.
start_java() {
  own_options=$1 class_path=$2
  shift 2

  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  if ! command -v "$java" >/dev/null 2>&1; then
    echo "aleator: cannot find $java; install Java 17 or later, or correct JAVA_HOME" >&2
    exit 3
  fi

  terminals=
  for descriptor in 0 1 2; do
    if [ -t $descriptor ]; then terminals=$terminals$descriptor; fi
  done

  # The OpenCL driver PoCL would take over the signal by which the JVM notices a division by zero.
  export POCL_SIGFPE_HANDLER=0

  # The JVM would print its own warnings to standard output, among the data.
  quiet='-Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr'

  # The options are split into words, but never taken for file name patterns.
  set -f
  exec "$java" $quiet $own_options --enable-native-access=ALL-UNNAMED "-Daleator.cli.terminals=$terminals" \
    ${JAVA_OPTS:-} -cp "$class_path" "$@"
}
