fuzzer = declare_dependency(compile_args: '-D_GNU_SOURCE', link_args: '-fsanitize=fuzzer')
executable('reader', 'reader.c', dependencies: [fuzzer, reader])
executable('calls', 'calls.c',
  include_directories: public_headers,
  link_with: libtwomus_ipasir.get_static_lib(),
  dependencies: fuzzer)
