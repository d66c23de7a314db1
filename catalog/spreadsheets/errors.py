from core.files import UnreadableFile


class TooManyRows(UnreadableFile):
    pass
