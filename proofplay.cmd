@echo off
rem Finds a JDK, builds if the sources changed, and hands over to the command line in cli\.
setlocal
set "ROOT=%~dp0"
set "ROOT=%ROOT:~0,-1%"
set "JDK="
if defined JAVA_HOME call :consider "%JAVA_HOME%"
for %%J in (javac.exe) do if not "%%~$PATH:J"=="" call :consider "%%~dp$PATH:J.."
for /d %%D in ("%ProgramFiles%\Eclipse Adoptium\*" "%ProgramFiles%\Java\*" "%ProgramFiles%\Microsoft\jdk*") do call :consider "%%~D"
if not defined JDK (
  echo Proofplay needs a JDK, version 21 or later: install one, such as Temurin 21, or set JAVA_HOME. 1>&2
  exit /b 2
)
set "JAVA_HOME=%JDK%"
set "STAMP=%ROOT%\cli\target\built"
set "WATCHED=%ROOT%"
set "MODULES=!acceptance"
rem "test" builds what it tests, so it needs only the command line.
if "%~1"=="test" (
  set "STAMP=%ROOT%\cli\target\built-for-test"
  set "WATCHED=%ROOT%\cli"
  set "MODULES=cli"
)
if not exist "%STAMP%" goto build
powershell -NoProfile -Command "$t = (Get-Item -LiteralPath $env:STAMP).LastWriteTime; if (Get-ChildItem -LiteralPath $env:WATCHED -Recurse | Where-Object { $_.LastWriteTime -gt $t -and $_.FullName -match '\\pom\.xml$|\\src\\main\\' }) { exit 1 }"
if not errorlevel 1 goto run

:build
echo Building Proofplay. The first build downloads its libraries and takes a few minutes. 1>&2
pushd "%ROOT%"
call mvnw.cmd -B -q -T 2 -Dmaven.test.skip -pl "%MODULES%" -am package 1>&2
set "BUILT=%ERRORLEVEL%"
popd
if not "%BUILT%"=="0" exit /b 2
echo built>"%STAMP%"

:run
set "TIER=1"
if "%~1"=="solve" set "TIER=4"
if "%~1"=="generate" set "TIER=4"
"%JDK%\bin\java" -XX:TieredStopAtLevel=%TIER% -XX:+UseSerialGC "-Dproofplay.root=%ROOT%" -jar "%ROOT%\cli\target\cli.jar" %*
exit /b %ERRORLEVEL%

:consider
if defined JDK exit /b
if not exist "%~1\bin\javac.exe" exit /b
findstr /r /c:"^JAVA_VERSION=.2[1-9]" /c:"^JAVA_VERSION=.[3-9][0-9]" "%~1\release" >nul 2>&1 && set "JDK=%~f1"
exit /b
