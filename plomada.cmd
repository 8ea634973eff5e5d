@echo off
rem Runs Plomada: from an unpacked archive, or from a checkout, where it first builds what it needs.
setlocal
chcp 65001 >nul

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>nul
if errorlevel 1 goto nojava

set "JAR=%~dp0plomada.jar"
if not exist "%~dp0pom.xml" goto run
set "JAR=%~dp0target\plomada.jar"
if exist "%JAR%" goto run
call mvn -B -q -f "%~dp0pom.xml" "-Dmaven.test.skip=true" "-Dassembly.skipAssembly=true" package 1>&2
if errorlevel 1 exit /b 2

:run
set "FLAGS=quick"
if "%~1"=="serve" set "FLAGS=sustained"
"%JAVA%" "@%~dp0jvm\%FLAGS%.options" %PLOMADA_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%

:nojava
echo Plomada necesita Java 17 o posterior. Plomada needs Java 17 or later. 1>&2
exit /b 2
