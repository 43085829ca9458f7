lists:
  titles: Dr.
