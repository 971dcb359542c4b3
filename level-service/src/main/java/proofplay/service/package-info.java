/** The service that keeps the platform's data, in a package for each feature. */
@NullMarked
package proofplay.service;

import org.jspecify.annotations.NullMarked;
