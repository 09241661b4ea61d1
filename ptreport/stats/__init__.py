"""Arrays in, frozen results out. No files, frames or wording."""
