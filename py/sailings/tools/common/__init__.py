"""The parts of reports that several tools share."""
