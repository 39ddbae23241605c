@echo off
rem Runs the munch command of this archive or checkout. In a checkout, it builds a missing jar.
rem JAVA_HOME picks the JDK. MUNCH_OPTS holds options for the JVM, such as -Xmx2g.
setlocal DisableDelayedExpansion

set "munch_root=%~dp0.."
set "munch_java=java.exe"
if defined JAVA_HOME set "munch_java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%munch_java%" goto no_java
if not defined JAVA_HOME for %%j in (java.exe) do if "%%~$PATH:j"=="" goto no_java

set "munch_jar=%munch_root%\lib\munch.jar"
if exist "%munch_jar%" goto run
if not exist "%munch_root%\pom.xml" goto no_jar
set "munch_jar=%munch_root%\target\munch.jar"
if exist "%munch_jar%" goto run

rem The build has a folder of its own and ends in a rename, so nobody ever runs half a jar.
echo munch: building "%munch_jar%" 1>&2
set "munch_work=%munch_root%\target\launcher.%RANDOM%"
call mvn -B -q -f "%munch_root%\pom.xml" "-Dlauncher.directory=%munch_work%" <nul 1>&2
if not errorlevel 1 move /y "%munch_work%\munch.jar" "%munch_jar%" >nul
if exist "%munch_work%" rmdir /s /q "%munch_work%"
if exist "%munch_jar%" goto run
echo munch: cannot build "%munch_jar%"; that needs Maven on the PATH 1>&2
exit /b 2

:run
"%munch_java%" %MUNCH_OPTS% -jar "%munch_jar%" %*
exit /b %ERRORLEVEL%

:no_jar
echo munch: cannot find "%munch_jar%" 1>&2
exit /b 2

:no_java
echo munch: cannot find "%munch_java%"; Munch needs a JDK, 17 or later 1>&2
exit /b 2
