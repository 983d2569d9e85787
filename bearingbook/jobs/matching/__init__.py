"""The steps of `match`: find the columns, identify each line, write the result."""
