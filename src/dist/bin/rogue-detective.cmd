@echo off
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Only Java 17 and later know this flag.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo rogue-detective: needs Java 17 or later, on the PATH or in JAVA_HOME. 1>&2
  exit /b 1
)
rem Java refuses two collectors, so the player's own options take the place of ours.
set "GC=-XX:+UseSerialGC"
if defined JAVA_TOOL_OPTIONS set "GC="
if defined JDK_JAVA_OPTIONS set "GC="
if defined _JAVA_OPTIONS set "GC="
"%JAVA%" %GC% -XX:TieredStopAtLevel=1 -XX:-UsePerfData -jar "%~dp0..\lib\rogue-detective.jar" %*
exit /b %errorlevel%
