core_sources = []
subdir('formula')
subdir('binary')
subdir('general')
