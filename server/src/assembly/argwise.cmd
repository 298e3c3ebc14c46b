@echo off
rem Starts argwise on Windows, from the unpacked archive.
setlocal EnableExtensions DisableDelayedExpansion
set "argwise_jar=%~dp0..\lib\argwise.jar"

set "argwise_java=%~dp0..\runtime\bin\java.exe"
if exist "%argwise_java%" goto run

rem A bare "java" could be a program in the current directory, which may be anyone's project.
set "argwise_java="
for %%p in (java.exe) do set "argwise_java=%%~$PATH:p"
if not defined JAVA_HOME goto located
set "argwise_jdk=%JAVA_HOME:"=%"
if exist "%argwise_jdk%\bin\java.exe" set "argwise_java=%argwise_jdk%\bin\java.exe"
:located
if not defined argwise_java goto missing

rem Reading the version from the JDK's release file saves starting Java twice.
for %%p in ("%argwise_java%") do set "argwise_release=%%~dpp..\release"
if not exist "%argwise_release%" goto run
set "argwise_version=17"
for /f "usebackq tokens=1,2 delims==.-" %%a in ("%argwise_release%") do if "%%a"=="JAVA_VERSION" set "argwise_version=%%b"
set "argwise_version=%argwise_version:"=%"
if %argwise_version% LSS 17 goto old

:run
set "argwise_options=%~dp0..\lib\jvm"
set "argwise_job=check"
if "%~1"=="lsp" set "argwise_job=lsp"
"%argwise_java%" "@%argwise_options%\common" "@%argwise_options%\%argwise_job%" "@%argwise_options%\%argwise_job%-collector" %ARGWISE_JAVA_OPTS% -jar "%argwise_jar%" %*
exit /b %ERRORLEVEL%

:missing
echo argwise: found no Java. Install Java 17 or later, and put it on PATH or set JAVA_HOME.>&2
echo   winget install EclipseAdoptium.Temurin.21.JRE>&2
exit /b 2

:old
echo argwise: "%argwise_java%" is too old. Install Java 17 or later, and set JAVA_HOME to it.>&2
exit /b 2
