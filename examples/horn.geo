// An exponential horn in a wall, and half a disc of open air before it. Lengths are in metres.
// gmsh -2 horn.geo

size = 0.022;
length = 0.4;
throat = 0.025;
mouth = 0.16;
radius = 0.55;

For i In {0:8}
  x = length * (i / 8 - 1);
  y = throat * (mouth / throat)^(i / 8);
  Point(1 + i) = {x, -y, 0, size};
  Point(11 + i) = {x, y, 0, size};
EndFor
Point(20) = {0, 0, 0, size};
Point(21) = {0, -radius, 0, 1.4 * size};
Point(22) = {radius, 0, 0, 1.4 * size};
Point(23) = {0, radius, 0, 1.4 * size};

Spline(1) = {1:9};
Line(2) = {9, 21};
Circle(3) = {21, 20, 22};
Circle(4) = {22, 20, 23};
Line(5) = {23, 19};
Spline(6) = {19:11};
Line(7) = {11, 1};
Curve Loop(1) = {1:7};
Plane Surface(1) = {1};

Physical Curve("open air") = {3, 4};
Physical Curve("walls") = {1, 2, 5, 6, 7};
Physical Surface("air") = {1};
