stretched = declare_dependency(sources: files('stretched.c'))
suites += {'engine/classes': [], 'engine/cost': [], 'engine/trace': []}
suites += {'engine/passes': stretched, 'engine/smallest': stretched}
if cadical.found()
  suites += {'engine/subsets': oracle, 'engine/listing': oracle}
  suites += {'engine/growth': mixed, 'engine/neighbourhoods': [mixed, oracle]}
endif
