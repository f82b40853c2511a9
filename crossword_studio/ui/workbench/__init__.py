"""The constructor's workbench: candidates, repairs, snapshots and the check panel."""
