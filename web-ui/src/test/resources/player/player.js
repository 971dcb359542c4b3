// Stands in for the compiled player, which is made only when the program is packaged.
