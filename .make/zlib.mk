# zlib, for gzip, zip and xlsx. It is linked in, so that the library stays one file. Without its
# headers the library still builds, and names the package when it meets an archive.

TO_BUILD += zlib1g-dev
TO_TEST += zlib1g-dev zip
HAS_ZLIB := $(shell echo | $(CC) $(CPPFLAGS) -E -include zlib.h -x c - >/dev/null 2>&1 && echo yes || echo no)

# Installing zlib later must rebuild the one file that uses it.
ifneq ($(shell cat $(BUILD)/has-zlib 2>/dev/null),$(HAS_ZLIB))
  .PHONY: $(BUILD)/has-zlib
endif
$(BUILD)/ext/files/unpack.o: $(BUILD)/has-zlib
$(BUILD)/has-zlib:
	@mkdir -p $(@D) && echo $(HAS_ZLIB) >$@

ifeq ($(SYSTEM),Darwin)
  LDLIBS += -liconv
endif

ifeq ($(HAS_ZLIB),yes)
  LANGUAGE += -DSOLAR_HAS_ZLIB
  STATIC_ZLIB := $(if $(filter Linux,$(SYSTEM)),$(wildcard $(shell $(CC) -print-file-name=libz.a)))
  ifeq ($(STATIC_ZLIB),)
    LDLIBS += -lz
  else
    # Its symbols are hidden, or the host's own zlib would clash with them. Its memcpy would need
    # glibc 2.14 (base/old_glibc.h), and memmove does not.
    LDLIBS += $(BUILD)/libz.a -Wl,--exclude-libs,libz.a
    $(BUILD)/has-zlib: $(BUILD)/libz.a
    $(BUILD)/libz.a: $(STATIC_ZLIB)
	@mkdir -p $(@D) && $$($(CC) -print-prog-name=objcopy) --redefine-sym memcpy=memmove $< $@
  endif
endif

dll: dll-zlib
.PHONY: dll-zlib
dll-zlib:
	@$(NEED) libz-mingw-w64-dev
