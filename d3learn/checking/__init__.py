"""`d3learn content check`: everything that shipped or overlaid content must satisfy."""
