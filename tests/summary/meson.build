if cadical.found()
  suites += {
    'summary/failures': [mixed, allocator],
    'summary/large': [mixed, oracle],
    'summary/small': [mixed],
  }
  modules += ['summary/command', 'summary/public_data']
  unsanitized_modules += ['summary/python']
endif
