@echo off
rem Starts Aleator from the folder that holds this script. JAVA_HOME picks the JDK, JAVA_OPTS adds
rem JVM options, and ALEATOR_VECTORS=never suits a runtime that lacks the Vector API.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "VECTOR=--add-modules=jdk.incubator.vector"
if /i "%ALEATOR_VECTORS%"=="never" set "VECTOR="
rem The JVM would print its own warnings to standard output, among the data.
set "QUIET=-Xlog:disable -Xlog:all=warning:stderr -XX:+DisplayVMOutputToStderr"
"%JAVA%" %QUIET% %VECTOR% --enable-native-access=ALL-UNNAMED %JAVA_OPTS% -cp "%~dp0..\lib\*" org.aleator.cli.Main %*
exit /b %ERRORLEVEL%
