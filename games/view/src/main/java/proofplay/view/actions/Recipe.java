package proofplay.view.actions;

/** What an action does, apart from its timing mode and speed. */
interface Recipe {
    double duration();

    Recipe reversed();

    /**
     * Makes the state for one run.
     *
     * @param rate the product of the speeds of this action and of those around it
     * @param rewinds whether a timing mode around it may turn time back
     */
    Runner runner(Timing timing, double rate, boolean rewinds);
}
