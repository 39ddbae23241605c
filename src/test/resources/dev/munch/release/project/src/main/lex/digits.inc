digit = [0-9]
