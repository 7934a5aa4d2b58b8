"""Compares each frame in the working folder, as VTK reads it, with NumPy's reading."""

from xml.etree import ElementTree

import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOXML import vtkXMLImageDataReader

frames = ElementTree.parse("frames.pvd").findall("Collection/DataSet")
for frame in frames:
    reader = vtkXMLImageDataReader()
    reader.SetFileName(frame.get("file"))
    reader.Update()
    image = reader.GetOutput()
    arrays = np.load(frame.get("file").replace(".vti", ".npz"))

    time = image.GetFieldData().GetArray("TimeValue").GetValue(0)
    assert time == float(frame.get("timestep")) == arrays["time"]

    cells = image.GetCellData()
    pressure = vtk_to_numpy(cells.GetArray("p"))
    velocity = vtk_to_numpy(cells.GetArray("velocity"))
    assert np.array_equal(pressure, arrays["p"].ravel("F"))
    if "rho" in arrays:
        assert np.array_equal(vtk_to_numpy(cells.GetArray("rho")), arrays["rho"].ravel("F"))
    for axis in range(arrays["p"].ndim):
        assert np.array_equal(velocity[:, axis], arrays["uvw"[axis]].ravel("F"))
        last = image.GetCell(image.GetNumberOfCells() - 1).GetBounds()
        assert np.isclose(np.mean(last[2 * axis :][:2]), arrays["xyz"[axis]][-1])
print(len(frames), "frames")
