"""Compares each frame in the working folder, as VTK reads it, with NumPy's reading."""

from xml.etree import ElementTree

import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonDataModel import VTK_TRIANGLE
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader

frames = ElementTree.parse("frames.pvd").findall("Collection/DataSet")
for frame in frames:
    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(frame.get("file"))
    reader.Update()
    mesh = reader.GetOutput()
    arrays = np.load(frame.get("file").replace(".vtu", ".npz"))
    assert mesh.GetFieldData().GetArray("TimeValue").GetValue(0) == arrays["time"]

    cells = range(mesh.GetNumberOfCells())
    assert all(mesh.GetCellType(cell) == VTK_TRIANGLE for cell in cells)
    corners = [[mesh.GetCell(cell).GetPoints().GetPoint(n)[:2] for n in range(3)] for cell in cells]
    assert np.array_equal(corners, arrays["vertices"][arrays["triangles"]])

    pressure, velocity = (vtk_to_numpy(mesh.GetCellData().GetArray(name)) for name in ["p", "velocity"])
    assert np.array_equal(pressure, arrays["p"])
    assert np.array_equal(velocity.T, [arrays["u"], arrays["v"], 0 * pressure])
print(len(frames), "frames")
