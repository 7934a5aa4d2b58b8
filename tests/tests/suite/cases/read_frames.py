"""Compares each frame in the working folder, as VTK reads it, with NumPy's reading."""

from pathlib import Path
from xml.etree import ElementTree

import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkCommonDataModel import VTK_TRIANGLE
from vtkmodules.vtkIOXML import vtkXMLGenericDataObjectReader

frames = ElementTree.parse("frames.pvd").findall("Collection/DataSet")
for frame in frames:
    reader = vtkXMLGenericDataObjectReader()
    reader.SetFileName(frame.get("file"))
    reader.Update()
    data = reader.GetOutput()
    arrays = np.load(Path(frame.get("file")).with_suffix(".npz"))

    time = data.GetFieldData().GetArray("TimeValue").GetValue(0)
    assert time == float(frame.get("timestep")) == arrays["time"]

    for name in {"p", "rho"} & set(arrays):
        assert np.array_equal(vtk_to_numpy(data.GetCellData().GetArray(name)), arrays[name].ravel("F"))
    velocity = [arrays.get(name, 0 * arrays["p"]).ravel("F") for name in "uvw"]
    assert np.array_equal(vtk_to_numpy(data.GetCellData().GetArray("velocity")).T, velocity)

    cells = range(data.GetNumberOfCells())
    if "triangles" in arrays:
        assert all(data.GetCellType(cell) == VTK_TRIANGLE for cell in cells)
        corners = [[data.GetCell(cell).GetPoints().GetPoint(n)[:2] for n in range(3)] for cell in cells]
        assert np.array_equal(corners, arrays["vertices"][arrays["triangles"]])
    else:
        last = np.reshape(data.GetCell(cells[-1]).GetBounds(), (3, 2)).mean(axis=1)
        assert all(np.isclose(last[axis], arrays["xyz"[axis]][-1]) for axis in range(arrays["p"].ndim))
print(len(frames), "frames")
