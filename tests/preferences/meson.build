if cadical.found()
  suites += {'preferences/library': [mixed, oracle, allocator]}
endif
modules += 'preferences/command'
unsanitized_modules += 'preferences/package'
