"""Tables in xls, ods, and the HTML or XML that personnel systems save under the name xls."""
