"""The local web page: a form drawn from the editions, and the results beside it."""
