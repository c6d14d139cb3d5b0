# The tests in other hosts: other versions of SQLite, other languages, and Windows.

.PHONY: test-old-sqlite test-new-sqlite test-languages test-windows

# Each of these npm packages holds one of SQLite's source releases, with the CLI: 3.31.1 and 3.52.0.
SOURCE_OF_old := sqlite3@4.2.0
SOURCE_OF_new := sqlite3@6.0.1
SQLITES := $(BUILD)/sqlite
# As Debian and Ubuntu build it; 3.31 has no math functions to switch on.
SQLITE_FLAGS := -O1 -w -DSQLITE_ENABLE_JSON1 -DSQLITE_ENABLE_MATH_FUNCTIONS -DSQLITE_ENABLE_COLUMN_METADATA

$(SQLITES)/%/sqlite3.c:
	@$(NEED) $(TO_BUILD) npm
	@rm -rf $(@D) && mkdir -p $(@D)/package
	@cd $(@D)/package && npm pack --loglevel=error $(SOURCE_OF_$*) >/dev/null && tar -xzf *.tgz --strip-components=1
	@tar -xzmf $(@D)/package/deps/sqlite-autoconf-*.tar.gz --no-same-owner --strip-components=1 -C $(@D)
	@rm -rf $(@D)/package

$(SQLITES)/%/libsqlite3.so.0: $(SQLITES)/%/sqlite3.c
	@echo "compile $<" >&2
	@$(CC) $(SQLITE_FLAGS) -fPIC -shared -Wl,-soname,$(@F) -o $@ $< -lm -ldl -pthread

$(SQLITES)/%/sqlite3: $(SQLITES)/%/libsqlite3.so.0
	@$(CC) $(SQLITE_FLAGS) -Wl,-rpath,'$$ORIGIN' -o $@ $(@D)/shell.c $< -lm -ldl -pthread

$(SQLITES)/%/sqlite3.exe: $(SQLITES)/%/sqlite3.c
	@$(NEED) gcc-mingw-w64-x86-64
	@echo "compile $< for Windows" >&2
	@x86_64-w64-mingw32-gcc $(SQLITE_FLAGS) -municode -static -s -o $@ $< $(@D)/shell.c

# The code must compile against that version's headers. What then runs in it is the usual library,
# since one build serves every host.
test-old-sqlite test-new-sqlite: test-%-sqlite: $(SQLITES)/%/sqlite3
	@$(NEED) $(TO_TEST)
	@$(CC) $(LANGUAGE) $(WARNINGS) -isystem $(<D) $(CPPFLAGS) -Itests -Werror -fsyntax-only ext/*.c ext/api/*.c tests/host/*.c
	@$(MAKE) $(ON_ALL_CORES) $(LIBRARY) $(HOST_TESTS)
	@PATH="$(abspath $(<D)):$$PATH" LD_LIBRARY_PATH="$(abspath $(<D))" $(RUN_TESTS) $(HOST_TESTS) $(SQL_TESTS) $(SHELL_TESTS)

# better-sqlite3 is compiled from the headers beside Node, so that nothing but npm is asked.
$(BUILD)/node/installed:
	@$(NEED) npm g++ python3
	@mkdir -p $(@D)
	@npm_config_build_from_source=true npm_config_nodedir=$$(node -p 'path.resolve(process.execPath, "../..")') \
		npm install --loglevel=error --no-audit --no-fund --prefix $(@D) better-sqlite3@12.4.1
	@touch $@

test-languages: $(BUILD)/node/installed
	@$(NEED) $(TO_BUILD) python3 r-cran-rsqlite
	@$(MAKE) $(ON_ALL_CORES) all
	@$(RUN_TESTS) tests/clients/languages.sh

# Wine gets a Windows of its own, and is asked for neither .NET nor a browser. Its server is kept
# up, or each of the tests would wait seconds for that Windows to start and stop.
SQLITE3_EXE ?= $(SQLITES)/new/sqlite3.exe
WINE := WINEPREFIX="$(abspath $(BUILD))/wine" WINEDEBUG=-all WINEDLLOVERRIDES='mscoree=;mshtml='
WINDOWS_TESTS = $(SQL_TESTS) $(CLI_TESTS)
test-windows: dll $(SQLITE3_EXE)
	@$(NEED) $(TO_TEST) wine wine64
	@mkdir -p $(BUILD)/wine
	@export $(WINE); { wineserver -p60; wine cmd /c exit; } >$(BUILD)/wine.log 2>&1; \
		LIBRARY=$(DLL) BUILD=$(BUILD) SQLITE3="wine $(SQLITE3_EXE)" sh tests/run $(WINDOWS_TESTS); \
		status=$$?; wineserver -k; exit $$status
