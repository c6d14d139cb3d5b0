# Installing and packaging. The top Makefile includes this file.

PREFIX ?= /usr/local
ROOT = $(DESTDIR)$(PREFIX)
SHARED_FILES := README.md $(wildcard docs/* sql/*.sql sql/*/*.sql fixtures/*.csv fixtures/tutorial/*) fixtures/README.md \
	fixtures/simulated.sql fixtures/demo.sql

VERSION := $(shell sed -n 's/.*SOLAR_VERSION "\(.*\)"/\1/p' ext/base/version.h)
MACHINE := $(shell uname -m)
DIST := $(BUILD)/dist
STAGE := $(BUILD)/stage
TARBALL := sqlite-solar-$(VERSION)-$(shell uname | tr A-Z a-z)-$(MACHINE)
DLL := $(BUILD)/windows/solar.dll
# Only on x86-64 is the library tied to an old glibc (ext/base/old_glibc.h). The loader must also
# be able to pick among copies of a function (ext/stats/vectors.h), as it can from glibc 2.11.
WHEEL_TAG := $(if $(filter x86_64,$(MACHINE)),manylinux_2_12_x86_64,linux_$(MACHINE))

.PHONY: install uninstall dist dll

install: $(LIBRARY)
	@mkdir -p "$(ROOT)/lib" "$(ROOT)/bin" $(foreach folder,$(sort $(dir $(SHARED_FILES))),"$(ROOT)/share/sqlite-solar/$(folder)")
	@install -m 755 $(LIBRARY) "$(ROOT)/lib/"
	@install -m 755 sql/solar-report "$(ROOT)/bin/"
	@for file in $(SHARED_FILES); do install -m 644 $$file "$(ROOT)/share/sqlite-solar/$$file" || exit; done
	@echo "Installed in $(ROOT). In sqlite3: .load $(PREFIX)/lib/solar" >&2

# A folder that the user has put files in stays.
uninstall:
	@rm -f "$(ROOT)/lib/solar.$(SUFFIX)" "$(ROOT)/bin/solar-report" $(foreach file,$(SHARED_FILES),"$(ROOT)/share/sqlite-solar/$(file)")
	@[ ! -d "$(ROOT)/share/sqlite-solar" ] || find "$(ROOT)/share/sqlite-solar" -depth -type d -empty -delete

# SQLite's two headers are the same for every system, so the cross-compiler borrows this one's.
dll:
	@$(NEED) $(TO_BUILD) gcc-mingw-w64-x86-64
	@mkdir -p $(BUILD)/windows/include
	@cp -p $$(echo '#include <sqlite3ext.h>' | $(CC) -M -x c - | grep -o '[^ ]*/sqlite3[a-z]*\.h') $(BUILD)/windows/include
	@$(MAKE) SYSTEM=Windows BUILD=$(BUILD)/windows CC=x86_64-w64-mingw32-gcc LDFLAGS=-s \
		CPPFLAGS='-isystem $(BUILD)/windows/include -D__USE_MINGW_ANSI_STDIO=1' all

dist: dll
	@$(MAKE) $(ON_ALL_CORES) all
	@$(NEED) python3
	@rm -rf $(DIST) $(STAGE) && mkdir -p $(DIST) $(STAGE)/deb/DEBIAN
	@$(MAKE) install DESTDIR=$(STAGE)/ PREFIX=$(TARBALL) 2>/dev/null
	@tar -czf $(DIST)/$(TARBALL).tar.gz --owner=0 --group=0 -C $(STAGE) $(TARBALL)
	@cp -R $(STAGE)/$(TARBALL) $(STAGE)/deb/usr
	@printf '%s\n' 'Package: sqlite-solar' 'Version: $(VERSION)' "Architecture: $$(dpkg --print-architecture)" \
		'Maintainer: sqlite-solar developers' 'Section: science' 'Priority: optional' 'Depends: libc6' \
		'Recommends: sqlite3 (>= 3.31)' 'Description: solar radiation studies in SQL, as a SQLite extension' \
		>$(STAGE)/deb/DEBIAN/control
	@chmod -R go=rX $(STAGE)/deb && dpkg-deb --root-owner-group --build $(STAGE)/deb $(DIST) >/dev/null
	@cp $(DLL) $(DIST)
	@python3 ext/hosts/python/build_wheel.py $(LIBRARY) $(VERSION) $(WHEEL_TAG) $(DIST)
	@python3 ext/hosts/python/build_wheel.py $(DLL) $(VERSION) win_amd64 $(DIST)
	@ls -d $(DIST)/*
