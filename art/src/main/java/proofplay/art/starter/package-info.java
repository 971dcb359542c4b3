/** The starter packs, painted from formulas. */
@NullMarked
package proofplay.art.starter;

import org.jspecify.annotations.NullMarked;
