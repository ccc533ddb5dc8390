"""The companion beside other packages. These need settings of their own, so they are named with_*.py."""
