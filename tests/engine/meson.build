stretched = declare_dependency(sources: files('stretched.c'))
suites += {'engine/classes': [], 'engine/cost': [], 'engine/trace': []}
suites += {'engine/passes': stretched, 'engine/smallest': stretched}
if cadical.found()
  suites += {'engine/subsets': oracle, 'engine/listing': oracle}
  hubs = declare_dependency(sources: files('hubs.c'), dependencies: [mixed, oracle])
  suites += {'engine/growth': mixed, 'engine/local_backbone': hubs, 'engine/local_repairs': hubs}
  suites += {'engine/local_setbacks': [
    mixed, allocator, declare_dependency(sources: files('../explain/replay.c')),
  ]}
endif
