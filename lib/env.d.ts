/** The user's bundler replaces this, which drops the warnings from production builds. */
declare const process: { env: { NODE_ENV?: string } }
