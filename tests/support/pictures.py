"""Pictures to upload."""

from io import BytesIO

from PIL import Image


def picture(kind="PNG", size=(60, 30), colour="darkred"):
    Image.new("RGB", size, colour).save(file := BytesIO(), kind)
    return file.getvalue()
