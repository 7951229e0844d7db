# It holds its own copy of the engine, so that a host links one library.
libtwomus_ipasir = both_libraries('twomus-ipasir',
  'back_end.c', 'failed.c', 'front.c', 'ipasir.c', 'store.c',
  objects: libtwomus.get_shared_lib().extract_all_objects(recursive: true),
  c_args: ['-D_GNU_SOURCE', cadical.found() ? '-DHAVE_CADICAL' : []],
  include_directories: [project_root, public_headers],
  dependencies: [cadical, dependency('dl')],
  gnu_symbol_visibility: 'hidden',
  link_args: '-Wl,--version-script=' + meson.current_source_dir() / 'twomus-ipasir.map',
  link_depends: 'twomus-ipasir.map',
  version: meson.project_version(),
  soversion: 1,
  install: true)

twomus_ipasir_dep = declare_dependency(
  include_directories: public_headers, link_with: libtwomus_ipasir.get_shared_lib())
meson.override_dependency('twomus-ipasir', twomus_ipasir_dep)

pkgconfig.generate(libtwomus_ipasir,
  description: 'An IPASIR solver that short-circuits binary questions')
