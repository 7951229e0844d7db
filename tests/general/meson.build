if cadical.found()
  suites += {
    'general/cost': [mixed, allocator],
    'general/failures': [mixed, allocator],
    'general/lists': [mixed, oracle],
    'general/passes': [mixed, allocator, oracle],
    'general/progress': [mixed, oracle],
    'general/subsets': [mixed, oracle],
  }
endif
