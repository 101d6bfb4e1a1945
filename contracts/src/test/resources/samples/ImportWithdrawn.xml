<ImportWithdrawn><restaurant>restaurant-85</restaurant><importId>importId-88</importId><at>2026-03-07T17:48:18.120Z</at></ImportWithdrawn>
