project('twomus', 'c',
  version: '1.2.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'cpp_std=c++17', 'buildtype=release', 'warning_level=3'])

cc = meson.get_compiler('c')
add_project_arguments(
  cc.get_supported_arguments('-Wconversion', '-Wshadow', '-Wstrict-prototypes', '-Wvla',
    '-Wno-missing-field-initializers'),
  '-DTM_VERSION="@0@"'.format(meson.project_version()),
  language: 'c')
project_root = include_directories('.')

# A wheel takes the Python package and the commands, and has no place for the rest.
for_wheel = get_option('wheel')

subdir('util')
subdir('core')
subdir('plugin')
if not meson.is_subproject() and not for_wheel
  subdir('bench')
  subdir('tests')
endif
if get_option('fuzzers')
  subdir('tests/fuzz')
endif
