'a' '\n' '\377' "a\"b" "" """
  "text" \
  """
'' ''' 'ab' '😀' 'a; "\q" "open
"""x""" “curly” ‘c’
"""
never closed
