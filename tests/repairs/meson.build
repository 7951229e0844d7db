if cadical.found()
  cases = declare_dependency(dependencies: mixed,
    link_with: static_library('cases', 'cases.c', dependencies: [harness, mixed]))
  suites += {
    'repairs/failures': [cases, allocator],
    'repairs/larger': [cases, oracle],
    'repairs/lightest': [cases, allocator],
    'repairs/proofs': [cases, oracle],
    'repairs/small': cases,
  }
endif
unsanitized_modules += 'repairs/public_data'
