x,y,z
32003
x+y+z,
x*y+y*z+z*x,
x*y*z-1
