da: the
