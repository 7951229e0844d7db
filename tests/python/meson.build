module_needs += is_variable('libtwomus_python') ? libtwomus_python : []
unsanitized_modules += [
  'python/choices',
  'python/explanations',
  'python/formula',
  'python/listing',
  'python/pip',
  'python/readme',
  'python/solver',
  'python/sources',
]
