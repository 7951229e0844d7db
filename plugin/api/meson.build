api_sources = files(
  'clauses.c', 'handle.c', 'listing.c', 'plugin.c', 'query.c', 'request.c', 'subsets.c')

libtwomus = both_libraries('twomus', api_sources, core_sources, util_sources,
  include_directories: [project_root, public_headers],
  gnu_symbol_visibility: 'hidden',
  link_args: '-Wl,--version-script=' + meson.current_source_dir() / 'twomus.map',
  link_depends: 'twomus.map',
  version: meson.project_version(),
  soversion: 1,
  install: true)

twomus_dep = declare_dependency(
  include_directories: public_headers, link_with: libtwomus.get_shared_lib())
twomus_static_dep = declare_dependency(
  include_directories: public_headers, link_with: libtwomus.get_static_lib())
meson.override_dependency('twomus', twomus_dep)

pkgconfig.generate(libtwomus, description: 'Minimal unsatisfiable subsets of 2-CNF')
