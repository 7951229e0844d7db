subdir('graph')
subdir('mus')
subdir('list')
subdir('search')
