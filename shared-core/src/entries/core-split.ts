// The commonest pair. plugin/includes/combined-script.php says when it stands in for them.
import './split';
import './core';
