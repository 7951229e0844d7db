pkgconfig = import('pkgconfig')
public_headers = include_directories('include')
install_headers('include/twomus.h')

subdir('api')
subdir('cli')
